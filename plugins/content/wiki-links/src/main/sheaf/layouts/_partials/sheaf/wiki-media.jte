<%-- A sound, a video or a PDF within a note. The link is for feed readers and print. --%>
@param String type
@param String url
@param String text
@param String width = null
@param String height = null
@if(type.equals("audio"))<audio class="sheaf-wiki-media" src="${url}" controls preload="none" aria-label="${text}"><a href="${url}">${text}</a></audio><%--
--%>@elseif(type.equals("video"))<video class="sheaf-wiki-media" src="${url}" width="${width}" height="${height}" controls playsinline preload="metadata" aria-label="${text}"><a href="${url}">${text}</a></video><%--
--%>@else<object class="sheaf-wiki-media" type="application/pdf" data="${url}" width="${width == null ? "100%" : width}" height="${height == null ? "600" : height}" aria-label="${text}"><a href="${url}">${text}</a></object>@endif
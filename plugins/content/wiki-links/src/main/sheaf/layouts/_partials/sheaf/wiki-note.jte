<%-- A note, or a part of one, within another. --%>
@param Html content
@param String url
@param String title
<div class="sheaf-wiki-note">
${content}${new Html(Html.NOT_TEXT)}<div class="sheaf-wiki-source"><a href="${url}">${title}</a></div>${new Html(Html.END_NOT_TEXT)}
</div>
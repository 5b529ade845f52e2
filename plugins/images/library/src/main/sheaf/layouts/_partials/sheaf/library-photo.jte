<%-- The text of a photo's page: the photo, how it was taken, and the way to its keywords, its album and its neighbours. --%>
@import dev.sheaf.plugin.gallery.api.Galleries
@import dev.sheaf.plugin.gallery.api.Shot
@import dev.sheaf.plugin.library.api.PhotoPage
@import dev.sheaf.plugin.taxonomies.api.Terms
@param Page page
@param PhotoPage photo
@param Map<String, String> labels
@param Galleries galleries
!{Resource file = photo.photo().original();
String taken = file.find(Shot.class).stream().flatMap(shot -> Stream.of(shot.camera(), shot.lens(), shot.exposure()))
    .filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
List<Page> keywords = page.find(Terms.class).stream().flatMap(terms -> terms.of("keywords").stream()).toList();}
${galleries.single(photo.album(), file, Map.of("captions", true))}
@if(!taken.isEmpty())<p class="sheaf-photo-shot"><small>${taken}</small></p>@endif
@if(!keywords.isEmpty())
<p class="sheaf-photo-keywords">${labels.get("keywords")}:@for(Page keyword : keywords)${keyword == keywords.get(0) ? "" : ","} <a href="${keyword.relPermalink()}" rel="tag">${keyword.linkTitle()}</a>@endfor</p>
@endif
<p class="sheaf-photo-links no-print" data-search-ignore><%--
--%>@for(Page other : photo.previous().stream().toList())<a href="${other.relPermalink()}" rel="prev">${labels.get("previous")}</a> · @endfor<%--
--%><a href="${photo.album().relPermalink()}">${photo.album().linkTitle()}</a><%--
--%>@for(Page other : photo.next().stream().toList()) · <a href="${other.relPermalink()}" rel="next">${labels.get("next")}</a>@endfor<%--
--%>@for(Resource original : photo.download().stream().toList()) · <a href="${original.relPermalink()}" download>${labels.get("download")}</a>@endfor</p>

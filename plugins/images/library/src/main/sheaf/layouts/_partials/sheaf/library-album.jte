<%-- The end of an album's text: the albums within, its photos and its ZIP file. --%>
@import dev.sheaf.plugin.gallery.api.Galleries
@import dev.sheaf.plugin.gallery.api.Photo
@import dev.sheaf.plugin.library.api.Album
@param Page page
@param Album album
@param Map<String, String> labels
@param Galleries galleries
@if(!album.albums().isEmpty())
<style>
.sheaf-albums { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(14rem, 100%), 1fr)); gap: 1rem; margin-block: 1rem; }
.sheaf-albums a picture img { display: block; width: 100%; height: auto; aspect-ratio: 3 / 2; object-fit: cover; margin: 0 0 0.25rem; }
</style>
<div class="sheaf-albums no-print" data-search-ignore>
@for(Page inner : album.albums())
<a href="${inner.relPermalink()}">@for(Photo cover : inner.get(Album.class).cover().stream().toList())${galleries.thumbnail(inner, cover.original(), "20rem")}@endfor${inner.linkTitle()} <small>(${inner.get(Album.class).count()})</small></a>
@endfor
</div>
@endif
${galleries.gallery(page, Map.of())}
@for(Resource zip : album.download().stream().toList())
<p class="no-print" data-search-ignore><a href="${zip.relPermalink()}" download>${labels.get("zip")}</a></p>
@endfor

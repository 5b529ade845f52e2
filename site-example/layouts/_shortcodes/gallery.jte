@param Page page
@param View view
<div class="gallery">
@for(Resource photo : page.resources().byType("image"))
  <a href="${photo.relPermalink()}">
  @if(view.isEnabled("srcset"))
    ${view.service(Srcset.class).orElseThrow().picture(photo, PictureOptions.of(photo.title()).widths(400, 800, 1100).sizes("(min-width: 72rem) 34rem, 50vw").ratio(1, 1))}
  @else
    <img src="${photo.relPermalink()}" alt="${photo.title()}" loading="lazy">
  @endif
  </a>
@endfor
</div>

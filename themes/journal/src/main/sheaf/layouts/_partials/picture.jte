@import dev.sheaf.theme.journal.Cover
@param View view
@param Cover cover
@param String place
!{FeaturedImage image = cover.image();}
!{String alt = place.equals("cover") ? image.alt() : "";}
@if(view.isEnabled("srcset"))
${view.service(Srcset.class).orElseThrow().picture(image.owner(), image.link(), PictureOptions.of(alt).preset(place.equals("lead") ? "cover" : place))}
@elseif(!alt.isEmpty())
<img src="${image.relPermalink()}" alt="${alt}">
@else
<img src="${image.relPermalink()}" alt="" loading="lazy">
@endif

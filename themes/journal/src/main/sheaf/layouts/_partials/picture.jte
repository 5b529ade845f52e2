@import dev.sheaf.theme.journal.Cover
@param Page page
@param View view
@param Cover cover
@param String place
@if(view.isEnabled("srcset"))
!{PictureOptions options = PictureOptions.of(place.equals("cover") ? cover.alt() : "");}
!{if (place.equals("cover") || place.equals("lead")) options = options.sizes("(min-width: 80rem) 76rem, 100vw").lead();}
!{if (place.equals("card")) options = options.widths(400, 800, 1200).sizes("(min-width: 64rem) 24rem, (min-width: 40rem) 50vw, 100vw").ratio(3, 2);}
!{if (place.equals("row")) options = options.widths(200, 400).sizes("(min-width: 40rem) 11rem, 5rem").ratio(3, 2);}
${view.service(Srcset.class).orElseThrow().picture(page, cover.link(), options)}
@elseif(place.equals("cover") && !cover.alt().isEmpty())
<img src="${cover.url(view, page)}" alt="${cover.alt()}">
@else
<img src="${cover.url(view, page)}" alt="" loading="lazy">
@endif

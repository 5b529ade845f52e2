@import dev.sheaf.api.model.Cover
@param Page page
!{String site = page.site().title();}
!{String title = page.title().isEmpty() || page.kind().equals(Kind.HOME) && !site.isEmpty() ? site : page.title();}
!{String copyright = page.site().settings().string("copyright", "");}
<p class="cover-site">${title.equals(site) ? "" : site}</p>
<h1>${title}</h1>
@if(!page.description().isEmpty())<p class="cover-description">${page.description()}</p>@endif
<p class="cover-authors"></p>
@for(Cover picture : Cover.of(page).stream().toList())<div class="cover-picture"><img src="${picture.link()}" alt="${picture.alt()}"></div>@endfor
@if(!copyright.isEmpty())<p class="cover-copyright">${copyright}</p>@endif

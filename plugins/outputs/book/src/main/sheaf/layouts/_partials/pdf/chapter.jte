@import dev.sheaf.plugin.book.api.Manuscript
@param Page page
@if(!page.title().isEmpty())<h1 class="title">${page.title()}</h1>@endif<%--
--%>@if(!page.description().isEmpty())<p class="lead">${page.description()}</p>@endif<%--
--%>@if(page.kind().equals(Kind.PAGE) && !Dates.isZero(page.date()))<p class="date">${page.date().toLocalDate().toString()}</p>@endif<%--
--%>@if(!page.content().html().isEmpty())${page.content().html()}<%--
--%>@elseif(!Manuscript.children(page).isEmpty())<ul class="children"><%--
--%>@for(Page child : Manuscript.children(page))<li><a href="${child.relPermalink()}">${child.title()}</a></li>@endfor</ul>@endif

@import dev.sheaf.theme.handbook.*
@param Page page
@param View view
!{Outline outline = Outline.of(page);}
@if(!outline.trail(page).isEmpty())
<nav class="trail" aria-label="${Labels.of(page, "trail")}"><ol>
  @for(Page above : outline.trail(page))<li><a href="${above.relPermalink()}">${Labels.name(above)}</a></li>@endfor
  <li aria-current="page">${Labels.name(page)}</li>
</ol></nav>
@endif
<article>
<h1>${Labels.title(page)}</h1>
@if(!page.description().isBlank())<p class="lede">${page.description()}</p>@endif
<div class="prose">
${page.content().html()}
</div>
@if(view.isEnabled("taxonomies") && page.find(Terms.class).filter(terms -> !terms.all().isEmpty()).isPresent())
<ul class="terms">@for(Page term : page.get(Terms.class).all())<li><a href="${term.relPermalink()}">${Labels.name(term)}</a></li>@endfor</ul>
@endif
</article>
@if(page.kind().isBranch() && !outline.below(page).isEmpty())
<ul class="cards">
  @for(Page child : outline.below(page).filter(each -> !each.relPermalink().isEmpty()))
  <li><a href="${child.relPermalink()}">${Labels.name(child)}</a>@if(!child.description().isBlank())<p>${child.description()}</p>@endif</li>
  @endfor
</ul>
@endif
<nav class="neighbours" aria-label="${Labels.of(page, "neighbours")}">
  @for(Page other : outline.neighbour(page, -1).stream().toList())<a rel="prev" href="${other.relPermalink()}"><small>${Labels.of(page, "previous")}</small> ${Labels.name(other)}</a>@endfor
  @for(Page other : outline.neighbour(page, 1).stream().toList())<a rel="next" href="${other.relPermalink()}"><small>${Labels.of(page, "next")}</small> ${Labels.name(other)}</a>@endfor
</nav>

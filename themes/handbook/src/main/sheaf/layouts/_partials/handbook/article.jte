@import dev.sheaf.theme.handbook.*
@param Page page
@param View view
!{Outline outline = Outline.of(page);}
@if(!outline.trail(page).isEmpty())
<nav class="trail" aria-label="${Labels.of(page, "trail")}"><ol>
  @for(Page above : outline.trail(page))<li><a href="${above.relPermalink()}">${above.equals(outline.root()) ? Labels.brand(above) : Labels.name(above)}</a></li>@endfor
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
@if(!outline.below(page).isEmpty())
<ul class="cards">
  @for(Page child : outline.below(page).filter(each -> !each.relPermalink().isEmpty()))
  <li lang="${Labels.language(child)}"><a href="${child.relPermalink()}">${Labels.name(child)}</a>@if(!child.description().isBlank())<p>${child.description()}</p>@endif</li>
  @endfor
</ul>
@endif
${view.partial("handbook/source")}
<nav class="neighbours" aria-label="${Labels.of(page, "neighbours")}">
  @for(Page other : outline.neighbour(page, -1).stream().toList())<a rel="prev" href="${other.relPermalink()}"><small>${Labels.of(page, "previous")}</small> <bdi lang="${Labels.language(other)}">${Labels.name(other)}</bdi></a>@endfor
  @for(Page other : outline.neighbour(page, 1).stream().toList())<a rel="next" href="${other.relPermalink()}"><small>${Labels.of(page, "next")}</small> <bdi lang="${Labels.language(other)}">${Labels.name(other)}</bdi></a>@endfor
</nav>

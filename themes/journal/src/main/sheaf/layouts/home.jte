@param Page page
@param View view
${view.base(@`
<header class="opening home">
  <h1 class="p-name">${page.params().string("headline", page.title().isBlank() ? page.site().title() : page.title())}</h1>
  !{String lede = page.description().isBlank() ? page.site().params().string("description", "") : page.description();}
  @if(!lede.isBlank())<p class="lede">${lede}</p>@endif
</header>
${view.partial("posts")}
`)}

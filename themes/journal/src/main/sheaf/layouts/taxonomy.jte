@param Page page
@param View view
${view.base(@`
${view.partial("opening")}
<div class="prose">${page.content().html()}</div>
<ul class="terms">
@for(Term term : page.get(TaxonomyPage.class).taxonomy().alphabetical())
  <li><a href="${term.page().relPermalink()}">${term.page().linkTitle()} <span class="count">${term.count()}</span></a></li>
@endfor
</ul>
`)}

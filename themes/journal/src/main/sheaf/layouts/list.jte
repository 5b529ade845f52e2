@param Page page
@param View view
${view.base(@`
${view.partial("opening")}
@if(!page.sections().isEmpty())
<ul class="terms">
  @for(Page section : page.sections())<li><a href="${section.relPermalink()}">${section.linkTitle()}</a></li>@endfor
</ul>
@endif
${view.partial("posts")}
`)}

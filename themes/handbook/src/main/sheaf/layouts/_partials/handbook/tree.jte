@import dev.sheaf.theme.handbook.*
@param Branch branch
@param View view
<ul>
@for(Branch child : branch.shown())
@if(child.isRule())
<li class="rule" aria-hidden="true"></li>
@elseif(child.isPart())
<li class="part">${child.title()}</li>
@else
<li class="${child.isCut() && child.shown().isEmpty() ? "closed" : null}">@if(child.url().isEmpty())<span>${child.title()}</span>@else<a href="${child.url()}" lang="${Labels.language(child.page())}" aria-current="${child.isCurrent() ? "page" : null}">${child.title()}</a>@endif
@if(!child.shown().isEmpty())<details open="${child.isOpen()}"><summary aria-label="${child.title()}"></summary>${view.partial("handbook/tree", child)}</details>@endif</li>
@endif
@endfor
@if(branch.isCut() && !branch.url().isEmpty())
<li><a class="all" href="${branch.url()}">${Labels.of(branch.page(), "all")} (${branch.size()})</a></li>
@endif
</ul>

@import dev.sheaf.theme.handbook.*
@param Page page
@param View view
!{Optional<EditLink> edit = page.find(EditLink.class);}
!{boolean isDated = page.params().bool("lastUpdated", page.site().params().bool("lastUpdated", true)) && !Dates.isZero(page.dates().lastmod());}
@if(edit.isPresent() || isDated)
<p class="source">
  @if(edit.isPresent())<a class="edit" href="${edit.get().url()}"><svg viewBox="0 0 20 20" width="20" height="20" fill="none" stroke="currentColor" stroke-width="1.6" stroke-linecap="round" aria-hidden="true"><path d="M3 17l1-4L14 3l3 3L7 16zM12 5l3 3"></path></svg>${Labels.of(page, "edit")}</a>@endif
  @if(isDated)<span>${Labels.of(page, "updated")} <time datetime="${page.dates().lastmod().toLocalDate().toString()}">${view.date(page.dates().lastmod())}</time></span>@endif
</p>
@endif

@import dev.sheaf.theme.handbook.*
@param Page page
@for(VersionLink usual : VersionLink.all(page).stream().filter(link -> link.isDefault() && !link.isCurrent()).toList())
<p class="other-version" role="note">${Labels.of(page, "otherVersion").replace("{version}", page.site().version().label())} <a href="${usual.url()}">${Labels.of(page, "toVersion").replace("{version}", usual.label())}</a></p>
@endfor

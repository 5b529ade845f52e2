@import dev.sheaf.theme.handbook.*
@param Page page
@param View view
!{Outline outline = Outline.of(page);}
<nav class="menu" id="handbook-menu" popover aria-label="${Labels.of(page, "menu")}">
<div class="drawer-top">${Labels.of(page, "menu")}<button type="button" popovertarget="handbook-menu" popovertargetaction="hide" aria-label="${Labels.of(page, "close")}"><svg viewBox="0 0 20 20" width="20" height="20" fill="none" stroke="currentColor" stroke-width="1.6" stroke-linecap="round" aria-hidden="true"><path d="M5 5l10 10M15 5L5 15"></path></svg></button></div>
${view.partial("handbook/tree", outline.menu(page))}
@if(view.isEnabled("menus") && outline.root().kind().equals(Kind.HOME))
!{List<MenuEntry> links = page.site().get(Menus.class).get("main").stream().filter(entry -> !entry.url().isEmpty()).toList();}
@if(!links.isEmpty())
<ul class="links">@for(MenuEntry entry : links)<li><a href="${entry.url().startsWith("/") ? entry.url() : view.url(entry.url())}">${entry.name().isEmpty() ? entry.url() : entry.name()}</a></li>@endfor</ul>
@endif
@endif
</nav>

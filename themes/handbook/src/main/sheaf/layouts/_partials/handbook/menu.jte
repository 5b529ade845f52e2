@import dev.sheaf.theme.handbook.*
@param Page page
@param View view
!{Outline outline = Outline.of(page);}
<nav class="menu" aria-label="${Labels.of(page, "menu")}">
<details open>
<summary>${Labels.of(page, "menu")}</summary>
${view.partial("handbook/tree", outline.menu(page))}
@if(view.isEnabled("menus") && outline.root().kind().equals(Kind.HOME))
!{List<MenuEntry> links = page.site().get(Menus.class).get("main").stream().filter(entry -> !entry.url().isEmpty()).toList();}
@if(!links.isEmpty())
<ul class="links">@for(MenuEntry entry : links)<li><a href="${entry.url().startsWith("/") ? entry.url() : view.url(entry.url())}">${entry.name().isEmpty() ? entry.url() : entry.name()}</a></li>@endfor</ul>
@endif
@endif
</details>
</nav>

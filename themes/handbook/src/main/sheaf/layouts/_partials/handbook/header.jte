@import dev.sheaf.theme.handbook.*
@param Page page
@param View view
!{Page root = Outline.of(page).root();}
!{Page home = page.site().home();}
!{List<VersionLink> versions = VersionLink.all(page);}
!{List<LanguageLink> languages = LanguageLink.all(page);}
<header class="bar">
<div class="tools">
  <button class="opener" type="button" popovertarget="handbook-menu" aria-label="${Labels.of(page, "menu")}"><svg viewBox="0 0 20 20" width="20" height="20" fill="none" stroke="currentColor" stroke-width="1.6" stroke-linecap="round" aria-hidden="true"><path d="M3 5h14M3 10h14M3 15h14"></path></svg></button>
  <div class="brand">
    @if(!root.equals(home) && !home.relPermalink().isEmpty())<a class="site" href="${home.relPermalink()}">${Labels.brand(home)}</a>@endif
    <a href="${root.relPermalink()}">${Labels.brand(root)}</a>
  </div>
  @if(!versions.isEmpty())
  <details class="switch" name="handbook-switch">
    <summary title="${Labels.of(page, "version")}"><span>${page.site().version().label()}</span></summary>
    <nav class="versions" aria-label="${Labels.of(page, "version")}">
      @for(VersionLink version : versions)
      <a href="${version.url()}" aria-current="${version.isCurrent() ? "true" : null}">${version.label()}</a>
      @endfor
    </nav>
  </details>
  @endif
  @if(!languages.isEmpty())
  <details class="switch tongue" name="handbook-switch">
    <summary title="${Labels.of(page, "language")}"><svg viewBox="0 0 20 20" width="20" height="20" fill="none" stroke="currentColor" stroke-width="1.6" stroke-linecap="round" aria-hidden="true"><path d="M10 2a8 8 0 1 0 0 16a8 8 0 0 0 0-16c-4.5 4-4.5 12 0 16c4.5-4 4.5-12 0-16M2 10h16"></path></svg><span>@for(LanguageLink own : languages.stream().filter(LanguageLink::isCurrent).toList())${own.name()}@endfor</span></summary>
    <nav class="languages" aria-label="${Labels.of(page, "language")}">
      @for(LanguageLink language : languages)
      <a href="${language.url()}" lang="${language.tag()}" hreflang="${language.tag()}" aria-current="${language.isCurrent() ? "true" : null}">${language.name()}</a>
      @endfor
    </nav>
  </details>
  @endif
  <button class="scheme" type="button" aria-label="${Labels.of(page, "dark")}" title="${Labels.of(page, "dark")}"><svg viewBox="0 0 20 20" width="18" height="18" aria-hidden="true"><circle cx="10" cy="10" r="8" fill="none" stroke="currentColor" stroke-width="1.6"></circle><path d="M10 2a8 8 0 0 1 0 16z" fill="currentColor"></path></svg></button>
</div>
@if(view.isEnabled("search"))<div class="find">${view.partial("search/box")}</div>@endif
</header>

@import dev.sheaf.theme.journal.Posts
@param Page page
@param View view
<header class="opening">
  @if(page.kind().equals(Kind.PAGE))
  ${view.partial("meta")}
  @elseif(page.kind().equals(Kind.TERM) && page.parent().isPresent())
  <p class="meta"><a href="${page.parent().get().relPermalink()}">${page.parent().get().linkTitle()}</a></p>
  @endif
  <h1 class="p-name">${Posts.title(page)}</h1>
  @if(!page.description().isBlank())<p class="lede p-summary">${page.description()}</p>@endif
  @if(page.kind().equals(Kind.PAGE))${view.partial("byline")}@endif
</header>

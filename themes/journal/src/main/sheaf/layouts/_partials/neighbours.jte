@import dev.sheaf.theme.journal.Posts
@param Page page
!{Page previous = Posts.neighbour(page, 1).orElse(null);}
!{Page next = Posts.neighbour(page, -1).orElse(null);}
@if(previous != null || next != null)
<nav class="neighbours" aria-label="More posts">
  @if(previous != null)<a rel="prev" href="${previous.relPermalink()}"><span class="meta">Previous</span> ${Posts.title(previous)}</a>@endif
  @if(next != null)<a rel="next" href="${next.relPermalink()}"><span class="meta">Next</span> ${Posts.title(next)}</a>@endif
</nav>
@endif

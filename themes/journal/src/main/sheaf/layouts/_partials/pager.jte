@param Pager pager
<nav class="pager" aria-label="Pagination">
  @if(pager.hasPrev())<a rel="prev" href="${pager.prev().get().url()}">← Newer</a>@endif
  <span>Page ${pager.number()} of ${pager.totalPages()}</span>
  @if(pager.hasNext())<a rel="next" href="${pager.next().get().url()}">Older →</a>@endif
</nav>

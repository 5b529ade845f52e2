@param Page page
@if(page.params().bool("toc", page.site().params().bool("toc", false)) && !page.content().headings().isEmpty())
<details class="toc" open>
  <summary>Contents</summary>
  ${page.content().tableOfContents()}
</details>
@endif

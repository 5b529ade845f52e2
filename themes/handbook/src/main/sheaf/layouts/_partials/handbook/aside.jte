@import dev.sheaf.api.model.Untranslated
@import dev.sheaf.theme.handbook.*
@param Page page
<aside class="beside">
@if(page.params().bool("toc", page.site().params().bool("toc", true)) && page.content().tableOfContents().toString().contains("<li"))
<details class="toc"><summary>${Labels.of(page, "contents")}</summary><div lang="${Labels.language(page)}" dir="${Untranslated.sourceOf(page).site().language().writingDirection()}">${page.content().tableOfContents()}</div></details>
@endif
<div class="downloads">
@for(PageOutput pdf : page.output("pdf").stream().toList())<a href="${pdf.relPermalink()}" type="application/pdf">${Labels.of(page, "pdf")}</a>@endfor
@for(Page book : Outline.book(page).stream().toList())<a href="${book.output("book").orElseThrow().relPermalink()}" type="application/pdf" title="${Labels.title(book)}">${Labels.of(page, "book")}</a>@endfor<%--
--%>@for(Page book : Outline.epub(page).stream().toList()) <a href="${book.output("epub").orElseThrow().relPermalink()}" type="application/epub+zip" title="${Labels.title(book)}">${Labels.of(page, "epub")}</a>@endfor
</div>
</aside>

@import dev.sheaf.theme.handbook.Labels
@param Page page
@param View view
${view.partial("handbook/frame", "main", @`
<h1>${Labels.of(page, "missing")}</h1>
<p><a href="${page.site().home().relPermalink()}">${Labels.of(page, "home")}</a></p>
`)}

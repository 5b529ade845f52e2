@param Page page
@param View view
<p>${page.site().settings().string("copyright", "")} <a href="${view.url("about/")}">See how</a>.</p>

@param Page page
@param View view
${view.base(@`
<header class="opening">
  <p class="meta">404</p>
  <h1>Page not found</h1>
  <p class="lede">Nothing is at this address. Try the <a href="${page.site().home().relPermalink()}">home page</a>.</p>
</header>
`)}

@param Page page
<p>${page.site().settings().string("copyright", page.site().title())}</p>

@param String picture
@param String title
<section class="cover-picture" epub:type="cover"><img src="${picture}" alt="${title}" role="doc-cover"></section>

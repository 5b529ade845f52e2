@param Page page
@param View view
@if(!view.date(page.date()).isEmpty())
<p class="meta"><time class="dt-published" datetime="${view.date(page.date(), "iso")}">${view.date(page.date())}</time>@if(page.content().readingTime() > 1) · ${page.content().readingTime()} min read@endif</p>
@endif

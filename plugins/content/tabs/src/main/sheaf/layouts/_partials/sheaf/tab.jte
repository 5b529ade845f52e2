@param Html title
@param Html body
@param boolean selected
<section class="sheaf-tab" data-selected="${selected ? "true" : null}">
<p class="sheaf-tab-title"><strong>${title}</strong></p>
${body}
</section>

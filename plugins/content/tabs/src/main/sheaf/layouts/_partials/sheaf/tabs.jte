<%-- It is no div, so that a summary which ends inside it leaves the list page's own divs in order. --%>
@param Html body
<section class="sheaf-tabs">
${body}
</section>

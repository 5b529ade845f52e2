<%-- The sign comes from the style sheet, so that it is not copied, searched or read out with the heading. --%>
@param String id
@param String label
<a class="sheaf-heading-link" href="#${id}" aria-label="${label}" title="${label}"></a>

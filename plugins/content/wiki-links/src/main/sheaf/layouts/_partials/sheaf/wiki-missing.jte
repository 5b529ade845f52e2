<%-- The text of a link that leads to nothing. --%>
@param String text
<span class="sheaf-wiki-missing">${text}</span>
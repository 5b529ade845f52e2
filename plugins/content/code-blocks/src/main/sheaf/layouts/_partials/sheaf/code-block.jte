<%-- The script makes the button, so that feeds and PDFs have none. Without its label there is no button. --%>
@param String title
@param Html code
@param String copy
@param String copied
<div class="sheaf-code" data-sheaf-copy="${copy.isEmpty() ? null : copy}" data-copied="${copy.isEmpty() ? null : copied}"><%--
--%>@if(!title.isEmpty())$unsafe{Html.NOT_TEXT}<div class="sheaf-code-title">${title}</div>$unsafe{Html.END_NOT_TEXT}@endif<%--
--%>${code}</div>

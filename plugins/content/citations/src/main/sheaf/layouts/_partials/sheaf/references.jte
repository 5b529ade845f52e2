<%-- A list of references. Each entry has a key, an id that citations link to, a text, and in some styles a label such as [1]. --%>
@param String title
@param List<Map<String, Object>> entries
@if(!title.isEmpty())<h2 class="references-title">${title}</h2>@endif<%--
--%><div class="references" role="list"><%--
--%>@for(Map<String, Object> entry : entries)!{Html label = (Html) entry.get("label"); String id = (String) entry.get("id");}
<div class="reference" id="${id.isEmpty() ? null : id}" role="listitem"><%--
--%>@if(!label.isEmpty())<div class="reference-label">${label}</div> @endif<div class="reference-text">${(Html) entry.get("text")}</div></div><%--
--%>@endfor
</div>

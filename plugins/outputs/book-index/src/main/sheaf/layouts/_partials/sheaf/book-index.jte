<%-- The index of a book. In a PDF, an empty link of the class page-ref prints its page, and page-refs merges such links. --%>
@param List<Map<String, Object>> groups
@param boolean hasPages
<div class="book-index">
@for(Map<String, Object> group : groups)
<div class="index-group">
@if(!group.get("letter").equals(""))<p class="index-letter">${(String) group.get("letter")}</p>@endif
@for(Object each : (List<?>) group.get("entries"))!{Map<?, ?> entry = (Map<?, ?>) each; List<?> places = (List<?>) entry.get("places");}
<p class="${entry.get("isSubentry").equals(true) ? "index-entry index-subentry" : "index-entry"}">${(String) entry.get("term")}<%--
--%>@if(!places.isEmpty()), <span class="${hasPages ? "page-refs" : "index-places"}"><%--
--%>@for(int i = 0; i < places.size(); i++)!{Map<?, ?> place = (Map<?, ?>) places.get(i);}@if(i > 0), @endif<%--
--%><a class="${hasPages ? "page-ref" : null}" href="${(String) place.get("link")}">@if(!hasPages)${(String) place.get("title")}@endif</a><%--
--%>@endfor</span>@endif<%--
--%>@if(!entry.get("see").equals("")), <i>${(String) entry.get("seeLabel")}</i> ${(String) entry.get("see")}@endif</p>
@endfor
</div>
@endfor
</div>

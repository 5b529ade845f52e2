<%-- The number of a part, chapter, section, figure, table or equation. "before" and "after" hold its label, if that is shown. --%>
@param String of
@param String number
@param String before
@param String after
@if(of.equals("figure") || of.equals("table"))<span class="numbering">${before}${number}${after}:</span><%--
--%>@else<span class="numbering">@if(!before.isEmpty())<span class="label">${before}</span>@endif${number}<%--
--%>@if(!after.isEmpty())<span class="label">${after}</span>@endif</span>@endif

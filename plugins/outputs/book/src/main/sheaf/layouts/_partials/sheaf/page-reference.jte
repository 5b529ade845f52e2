<%-- What follows a cross-reference in print. The empty link of class "page-ref" gets the page. --%>
@param String link
@param String number
@param String before
@param String after
<span class="on-page"> (@if(!number.isEmpty())${number}, @endif${before.replace(' ', '\u00a0')}<a class="page-ref" href="${link}"></a>${after})</span>

@param ShortcodeCall call
@param View view
<aside class="note">${view.markdown(call.inner())}</aside>

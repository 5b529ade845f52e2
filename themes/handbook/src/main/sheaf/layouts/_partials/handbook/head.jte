@import dev.sheaf.theme.handbook.*
@param Page page
@param View view
!{Page root = Outline.of(page).root();}
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
@if(page.params().has("windowTitle"))
<title>${page.params().string("windowTitle", "")}</title>
@else
<title>${Labels.title(page)}@if(!Labels.title(page).equals(Labels.brand(root))) · ${Labels.brand(root)}@endif</title>
@endif
@if(view.isEnabled("seo"))
${view.service(dev.sheaf.plugin.seo.api.Seo.class).orElseThrow().head(page)}
@elseif(!page.description().isBlank())
<meta name="description" content="${page.description()}">
@endif
@for(String sheet : List.of("frame", "prose"))
<link rel="stylesheet" href="${view.asset("css/handbook/" + sheet + ".css").relPermalink()}">
@endfor
@for(Resource custom : view.findAsset("css/custom.css").stream().toList())
<link rel="stylesheet" href="${custom.relPermalink()}">
@endfor
<script src="${view.asset("js/handbook.js").relPermalink()}"></script>

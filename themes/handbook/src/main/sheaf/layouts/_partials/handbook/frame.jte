@import dev.sheaf.theme.handbook.*
@param Page page
@param View view
@param Html main
<!doctype html>
<html lang="${page.site().language().tag().replace('_', '-')}" dir="${page.site().language().writingDirection()}">
<head>
${view.partial("handbook/head")}
</head>
<body>
<a class="skip" href="#main">${Labels.of(page, "skip")}</a>
${view.partial("handbook/header")}
<div class="frame">
${view.partial("handbook/menu")}
${view.partial("handbook/aside")}
<main id="main">
${view.partial("handbook/other-version")}
${main}
</main>
</div>
@if(!page.site().settings().string("copyright", "").isBlank())
<footer class="foot">${page.site().settings().string("copyright", "")}</footer>
@endif
</body>
</html>

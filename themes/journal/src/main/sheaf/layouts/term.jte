@param Page page
@param View view
${view.base(@`
${view.partial("opening")}
${view.partial("posts")}
`)}

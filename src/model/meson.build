model_dep = declare_dependency(dependencies: [diff_dep, gtk_dep])

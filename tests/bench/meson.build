executable('bench-model', 'bench-model.c', dependencies: model_helpers_dep)

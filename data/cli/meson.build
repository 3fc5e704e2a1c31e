install_man('listdiff-cli.1')
install_data('listdiff-cli.bash', rename: 'listdiff-cli', install_dir: completions_dir)

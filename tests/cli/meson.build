test_cli = executable('test-cli', 'test-cli.c', dependencies: [test_support, cc.find_library('util')])
test('cli', test_cli, args: cli, suite: 'unit', kwargs: test_options)
unit_programs += [test_cli, cli]

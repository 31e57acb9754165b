foreach name : ['cli', 'import', 'resume', 'sweep']
  program = executable('test-@0@'.format(name), 'test-@0@.c'.format(name), 'calls.c',
    dependencies: [test_support, cc.find_library('util')])
  test(name == 'cli' ? name : 'cli' / name, program, args: cli, suite: 'unit', kwargs: test_options)
  unit_programs += program
endforeach
unit_programs += cli

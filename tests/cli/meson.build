foreach name : ['cli', 'import', 'resume', 'sweep']
  program = executable('test-@0@'.format(name), 'test-@0@.c'.format(name), 'calls.c',
    dependencies: [test_support, cc.find_library('util')])
  test(name == 'cli' ? name : 'cli' / name, program, args: cli, suite: 'unit', kwargs: test_options)
  unit_programs += program
endforeach
unit_programs += cli

ranks_test = executable('test-cli-ranks', 'test-ranks.c', dependencies: test_support)
if is_variable('petsc_module')
  test('long/ranks', ranks_test, args: cli, depends: petsc_module, suite: 'long', kwargs: test_options)
endif

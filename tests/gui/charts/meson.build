charts_test = executable('test-gui-charts', 'test-charts.c', dependencies: gui_harness)
test('gui/charts', charts_test, args: ['-p', '/charts'], suite: 'gui', kwargs: test_options)
test('gui/charts-more', charts_test, args: ['-p', '/more'], suite: 'long', kwargs: test_options)

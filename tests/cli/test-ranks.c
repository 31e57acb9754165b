/* Two ranks give the answer of one. The argument is fissura-cli, with the PETSc module beside it. */
#include <gio/gio.h>

#include "support.h"

static const char *program;

/* The history's last row, from a run of an example on this many RANKS. */
static GStrv
run (const char *ranks, const char *example, const char *change)
{
  g_autoptr (FisScratch) folder = fis_scratch_new ();
  g_autofree char *path = g_strdup_printf ("%s/data/examples/%s.json", g_getenv ("FIS_SOURCE_ROOT"), example);
  g_autoptr (GSubprocess) process =
      g_subprocess_new (G_SUBPROCESS_FLAGS_STDOUT_SILENCE, NULL, "mpirun", "--oversubscribe", "-n", ranks, program,
                        "run", path, "--out", folder, "--no-fields", "--set", change, NULL);
  g_autofree char *history = NULL;

  g_assert_true (g_subprocess_wait_check (process, NULL, NULL));
  history = fis_test_read (folder, "history.csv");
  return g_strsplit (strrchr (g_strchomp (history), '\n') + 1, ",", -1);
}

static void
compare (const char *example, const char *change, const int *columns, double tolerance)
{
  g_auto (GStrv) one = run ("1", example, change);
  g_auto (GStrv) two = run ("2", example, change);

  for (; *columns > 0; columns++)
    {
      g_assert_cmpfloat (g_ascii_strtod (one[*columns], NULL), !=, 0.0);
      fis_assert_near (g_ascii_strtod (two[*columns], NULL), g_ascii_strtod (one[*columns], NULL), tolerance);
    }
}

/* A probe's pressure and stress. */
static void
test_consolidation (void)
{
  compare ("consolidation", "time.end=10", (int[]){ 2, 7, 0 }, 1e-8);
}

/* Each remeshing makes a new solver. The crack's length, opening and pressure. */
static void
test_growing_fracture (void)
{
  compare ("kgd-toughness", "time.end=4", (int[]){ 2, 3, 6, 0 }, 1e-3);
}

static void
test_block_preconditioner (void)
{
  g_setenv ("PETSC_OPTIONS", "-ksp_type gmres -pc_type fieldsplit -fieldsplit_pc_type hypre", TRUE);
  compare ("consolidation", "time.end=1", (int[]){ 2, 7, 0 }, 1e-3);
  g_unsetenv ("PETSC_OPTIONS");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  program = argv[1];

  /* Containers run their tests as root. The ranks talk through memory alone. */
  g_setenv ("OMPI_ALLOW_RUN_AS_ROOT", "1", TRUE);
  g_setenv ("OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "1", TRUE);
  g_setenv ("OMPI_MCA_btl", "self,vader", TRUE);
  g_test_add_func ("/cli/ranks/consolidation", test_consolidation);
  g_test_add_func ("/cli/ranks/growing-fracture", test_growing_fracture);
  g_test_add_func ("/cli/ranks/block-preconditioner", test_block_preconditioner);
  return g_test_run ();
}

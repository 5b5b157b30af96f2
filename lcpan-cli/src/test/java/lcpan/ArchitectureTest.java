package lcpan;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("lcpan/testing"))
            .importPackages("lcpan");

    /** An internal package may use only those that stand before it. Each is named by the end of its name. */
    private static final List<String> ORDER = List.of("""
            sequence rules concurrent io.text io.svg io.deflate io.input io.output io.fasta
            parse lcpfile analysis.count analysis.sketch analysis.levels jobs analysis.compare analysis.plot
            settings primitive format.bgzf pipeline.region
            variants.spill variants.vcf variants.callers variants.genotypes variants.records variants.alleles
            variants.bcf variants.index variants.reader
            pipeline.edit pipeline.source pipeline.layout pipeline.haplotype pipeline.cover
            format.output format.gfa.write format.gbz format.visit pipeline.driver
            format.gfa.read tools.view tools.stats tools.merge tools.verify
            format.gaf genotyping.index genotyping.evidence genotyping.model genotyping.refit genotyping.calls
            genotyping.output genotyping.driver
            cli.shell cli.graph cli.tools""".split("\\s+"));

    /** The API packages lie both below and above the internal ones: they name the terms, and they start the work. */
    private static boolean isApi(JavaClass type) {
        return List.of("lcpan.core", "lcpan.dct", "lcpan.graph").contains(type.getPackageName());
    }

    private static int rank(JavaClass type) {
        return ORDER.indexOf(type.getPackageName().replaceFirst("^lcpan\\.(\\w+\\.internal\\.)?", ""));
    }

    @Test
    void internalPackagesDependOneWay() {
        for (JavaClass type : PRODUCT) {
            if (!isApi(type)) {
                assertThat(rank(type)).as("the place of %s", type.getName()).isNotNegative();
                assertThat(type.getDirectDependenciesFromSelf())
                        .noneMatch(use -> use.getTargetClass().getName().startsWith("lcpan.")
                                && rank(use.getTargetClass()) > rank(type));
            }
        }
    }

    @Test
    void verifySharesNoLayoutCodeWithTheBuilder() {
        noClasses()
                .that()
                .resideInAPackage("..verify")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..layout", "..haplotype", "..gfa.write", "..driver", "..parse")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandsKnowPicocliOrPrint() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .accessField(System.class, "out")
                .check(PRODUCT);
    }

    @Test
    void thePublicTypesAreTheDocumentedOnes() {
        assertThat(PRODUCT.stream()
                        .filter(type -> isApi(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        "Alphabet",
                        "LcpException",
                        "Rule",
                        "FastaFile",
                        "PackedSequence",
                        "ProgressListener",
                        "SkipReason",
                        "CoreFile",
                        "CoreVisitor",
                        "Cores",
                        "Parser",
                        "GraphBuilder",
                        "GraphVisitor",
                        "GraphSummary",
                        "Genotyper",
                        "SampleSummary");
    }
}

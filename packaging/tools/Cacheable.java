import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_boolean;
import static java.lang.constant.ConstantDescs.CD_int;

import java.io.IOException;
import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.CodeModel;
import java.lang.classfile.CodeTransform;
import java.lang.classfile.FieldModel;
import java.lang.classfile.Label;
import java.lang.classfile.MethodModel;
import java.lang.classfile.Opcode;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessFlag;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Rewrites, in a folder of classes, what Java 25's ahead-of-time cache would leave to be done at every start. It needs
 * Java 25 itself.
 */
final class Cacheable {
    private static final ClassDesc OBJECTS = ClassDesc.of("java.util.Objects");
    private static final ClassDesc RECORD = ClassDesc.of("java.lang.Record");
    private static final ClassDesc OBJECT_METHODS = ClassDesc.of("java.lang.runtime.ObjectMethods");

    /** The cache leaves out a class without stack maps, such as picocli's, which are compiled for Java 5. */
    private static final ClassTransform TO_JAVA_6 = ClassTransform.transformingMethodBodies(CodeTransform.ACCEPT_ALL)
            .andThen((builder, part) -> builder.with(
                    part instanceof ClassFileVersion ? ClassFileVersion.of(ClassFile.JAVA_6_VERSION, 0) : part));

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        try (URLClassLoader classes =
                        new URLClassLoader(new URL[] {folder.toUri().toURL()});
                Stream<Path> files = Files.walk(folder)) {
            ClassFile format = ClassFile.of(
                    ClassFile.StackMapsOption.GENERATE_STACK_MAPS,
                    ClassFile.ClassHierarchyResolverOption.of(ClassHierarchyResolver.ofResourceParsing(classes)));
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                ClassModel type = format.parse(file);
                if (type.majorVersion() < ClassFile.JAVA_6_VERSION) {
                    Files.write(file, format.transformClass(type, TO_JAVA_6));
                } else if (type.superclass()
                        .filter(parent -> parent.matches(RECORD))
                        .isPresent()) {
                    Files.write(file, format.transformClass(type, plainMethods(type)));
                }
            }
        }
    }

    /** Java generates a record's equals and hashCode on first use, which takes milliseconds for each record. */
    private static ClassTransform plainMethods(ClassModel record) {
        ClassDesc self = record.thisClass().asSymbol();
        List<FieldModel> fields = record.fields().stream()
                .filter(field -> !field.flags().has(AccessFlag.STATIC))
                .toList();
        return (builder, part) -> {
            if (part instanceof MethodModel method && isGenerated(method, "equals")) {
                replace(builder, method, code -> writeEquals(code, self, fields));
            } else if (part instanceof MethodModel method && isGenerated(method, "hashCode")) {
                replace(builder, method, code -> writeHashCode(code, self, fields));
            } else {
                builder.with(part);
            }
        };
    }

    private static void replace(ClassBuilder builder, MethodModel method, Consumer<CodeBuilder> body) {
        builder.withMethodBody(
                method.methodName(), method.methodType(), method.flags().flagsMask(), body);
    }

    private static boolean isGenerated(MethodModel method, String name) {
        return method.methodName().equalsString(name)
                && method.code().stream()
                        .flatMap(CodeModel::elementStream)
                        .anyMatch(step -> step instanceof InvokeDynamicInstruction call
                                && call.bootstrapMethod().owner().equals(OBJECT_METHODS));
    }

    private static void writeEquals(CodeBuilder code, ClassDesc self, List<FieldModel> fields) {
        Label differs = code.newLabel();
        code.aload(0).aload(1).ifThen(Opcode.IF_ACMPEQ, same -> same.iconst_1().ireturn());
        code.aload(1).instanceOf(self).ifeq(differs);
        for (FieldModel field : fields) {
            String name = field.fieldName().stringValue();
            ClassDesc type = field.fieldTypeSymbol();
            code.aload(0).getfield(self, name, type).aload(1).checkcast(self).getfield(self, name, type);
            if (type.isPrimitive()) {
                code.invokestatic(wrapper(type), "compare", MethodTypeDesc.of(CD_int, type, type))
                        .ifne(differs);
            } else {
                code.invokestatic(OBJECTS, "equals", MethodTypeDesc.of(CD_boolean, CD_Object, CD_Object))
                        .ifeq(differs);
            }
        }
        code.iconst_1().ireturn().labelBinding(differs).iconst_0().ireturn();
    }

    /** By Java's own formula, so that hash tables keep their order. */
    private static void writeHashCode(CodeBuilder code, ClassDesc self, List<FieldModel> fields) {
        code.iconst_0();
        for (FieldModel field : fields) {
            ClassDesc type = field.fieldTypeSymbol();
            code.bipush(31).imul().aload(0).getfield(self, field.fieldName().stringValue(), type);
            if (type.isPrimitive()) {
                code.invokestatic(wrapper(type), "hashCode", MethodTypeDesc.of(CD_int, type));
            } else {
                code.invokestatic(OBJECTS, "hashCode", MethodTypeDesc.of(CD_int, CD_Object));
            }
            code.iadd();
        }
        code.ireturn();
    }

    private static ClassDesc wrapper(ClassDesc primitive) {
        Class<?> type = Class.forPrimitiveName(primitive.displayName());
        return ClassDesc.of(MethodType.methodType(type).wrap().returnType().getName());
    }
}

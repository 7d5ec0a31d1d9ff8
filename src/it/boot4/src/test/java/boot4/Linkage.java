package boot4;

import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.FieldVisitor;
import org.springframework.asm.Handle;
import org.springframework.asm.Label;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.Type;

/** Resolves each reference in a class file now, which the JVM would do only when the line first runs. */
final class Linkage extends ClassVisitor {

    private static final ClassLoader LOADER = Linkage.class.getClassLoader();

    private final Set<String> problems = new TreeSet<>();
    private final String name;

    private Linkage(String name) {
        super(Opcodes.ASM9);
        this.name = name;
    }

    static Set<String> problems(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        Linkage linkage = new Linkage(reader.getClassName());
        reader.accept(linkage, ClassReader.SKIP_DEBUG);
        return linkage.problems;
    }

    /** Returns the abstract methods that a concrete class has been left with. */
    static List<Method> unimplemented(Class<?> type) {
        if (Modifier.isAbstract(type.getModifiers())) {
            return List.of();
        }
        return hierarchy(type)
                .flatMap(owner -> Arrays.stream(owner.getDeclaredMethods()))
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .filter(method -> members(type, method.getName(), Type.getMethodDescriptor(method))
                        .allMatch(found -> Modifier.isAbstract(found.getModifiers())))
                .toList();
    }

    @Override
    public FieldVisitor visitField(int access, String field, String descriptor, String signature, Object value) {
        type(Type.getType(descriptor));
        return null;
    }

    @Override
    public MethodVisitor visitMethod(int access, String method, String descriptor, String signature, String[] thrown) {
        type(Type.getType(descriptor));
        return new Body();
    }

    private final class Body extends MethodVisitor {

        Body() {
            super(Opcodes.ASM9);
        }

        @Override
        public void visitTypeInsn(int opcode, String type) {
            type(Type.getObjectType(type));
        }

        @Override
        public void visitTryCatchBlock(Label start, Label end, Label handler, String type) {
            if (type != null) {
                type(Type.getObjectType(type));
            }
        }

        @Override
        public void visitLdcInsn(Object value) {
            constant(value);
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String field, String descriptor) {
            member(owner, field, descriptor, opcode == Opcodes.GETSTATIC || opcode == Opcodes.PUTSTATIC);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String method, String descriptor, boolean ofInterface) {
            if (owner.equals("java/lang/invoke/MethodHandle") && method.startsWith("invoke")) {
                // The JVM links these with whatever signature the caller has.
                type(Type.getType(descriptor));
                return;
            }
            member(owner, method, descriptor, opcode == Opcodes.INVOKESTATIC);
            check(
                    owner + " as the same kind of type",
                    () -> load(Type.getObjectType(owner)).isInterface() == ofInterface);
        }

        @Override
        public void visitInvokeDynamicInsn(String method, String descriptor, Handle bootstrap, Object... arguments) {
            type(Type.getType(descriptor));
            Arrays.stream(arguments).forEach(Linkage.this::constant);
            if (bootstrap.getOwner().endsWith("LambdaMetafactory")) {
                member(Type.getReturnType(descriptor).getInternalName(), method, arguments[0].toString(), false);
            }
        }
    }

    private void constant(Object value) {
        if (value instanceof Type type) {
            type(type);
        } else if (value instanceof Handle handle) {
            boolean isStatic = handle.getTag() == Opcodes.H_INVOKESTATIC || handle.getTag() == Opcodes.H_GETSTATIC;
            member(handle.getOwner(), handle.getName(), handle.getDesc(), isStatic);
        }
    }

    private void type(Type type) {
        if (type.getSort() == Type.METHOD) {
            type(type.getReturnType());
            Arrays.stream(type.getArgumentTypes()).forEach(this::type);
        } else {
            check(type.getClassName(), () -> load(type) != null);
        }
    }

    private void member(String owner, String member, String descriptor, boolean isStatic) {
        check(
                owner + "." + member + descriptor,
                () -> members(load(Type.getObjectType(owner)), member, descriptor)
                        .anyMatch(found -> Modifier.isStatic(found.getModifiers()) == isStatic && isReachable(found)));
    }

    private boolean isReachable(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                || name.startsWith(member.getDeclaringClass().getPackageName().replace('.', '/'));
    }

    private void check(String what, BooleanSupplier resolves) {
        try {
            if (!resolves.getAsBoolean()) {
                problems.add(name + " needs " + what);
            }
        } catch (TypeNotPresentException | LinkageError e) {
            problems.add(name + " needs " + what + ": " + e);
        }
    }

    private static Class<?> load(Type type) {
        return MethodType.fromMethodDescriptorString("()" + type.getDescriptor(), LOADER)
                .returnType();
    }

    private static Stream<? extends Member> members(Class<?> owner, String member, String descriptor) {
        if (member.equals("<init>")) {
            return Arrays.stream(owner.getDeclaredConstructors())
                    .filter(constructor ->
                            Type.getConstructorDescriptor(constructor).equals(descriptor));
        }
        return Stream.concat(hierarchy(owner), Stream.of(Object.class))
                .flatMap(type -> Stream.<Member>concat(
                        Arrays.stream(type.getDeclaredMethods()), Arrays.stream(type.getDeclaredFields())))
                .filter(found ->
                        found.getName().equals(member) && descriptorOf(found).equals(descriptor));
    }

    private static String descriptorOf(Member member) {
        return member instanceof Field field
                ? Type.getDescriptor(field.getType())
                : Type.getMethodDescriptor((Method) member);
    }

    private static Stream<Class<?>> hierarchy(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.<Class<?>>concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                        .flatMap(Linkage::hierarchy));
    }
}
